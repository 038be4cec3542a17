//! A small tree that quick-xml writes out.

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};

#[derive(Debug, Clone)]
pub struct Element {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Element>,
}

pub fn element(name: &'static str) -> Element {
    Element { name, attributes: Vec::new(), text: String::new(), children: Vec::new() }
}

/// XML 1.0 has no way to write most control characters.
fn legal(text: &str) -> String {
    text.replace(
        |c: char| (c < ' ' && c != '\n' && c != '\t') || matches!(c, '\u{FFFE}' | '\u{FFFF}'),
        "",
    )
}

impl Element {
    pub fn with(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push((name, legal(value)));
        self
    }

    pub fn text(self, text: &str) -> Self {
        Self { text: legal(text), ..self }
    }

    pub fn child(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    pub fn children(mut self, children: Vec<Self>) -> Self {
        self.children.extend(children);
        self
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> std::io::Result<()> {
        let attributes = self.attributes.iter().map(|(name, value)| (*name, value.as_str()));
        writer.write_event(Event::Start(BytesStart::new(self.name).with_attributes(attributes)))?;
        writer.write_event(Event::Text(BytesText::new(&self.text)))?;
        self.children.iter().try_for_each(|child| child.write(writer))?;
        writer.write_event(Event::End(BytesEnd::new(self.name)))
    }

    pub fn document(&self) -> Vec<u8> {
        let mut writer = Writer::new(Vec::new());
        // Writing to memory cannot fail.
        let _ = writer
            .write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))
            .and_then(|()| self.write(&mut writer));
        writer.into_inner()
    }
}

/// The start of a content package's manifest, as SCORM and QTI share it.
pub fn manifest(identifier: &str, namespace: &str, schema: &str, version: &str) -> Element {
    let metadata = element("metadata")
        .child(element("schema").text(schema))
        .child(element("schemaversion").text(version));
    element("manifest").with("identifier", identifier).with("xmlns", namespace).child(metadata)
}
