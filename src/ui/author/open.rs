//! Opens an exercise file, and asks for its code page if it is not in Unicode.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::files;
use crate::exercise::LARGEST_FILE;
use crate::text::{decode_prose, is_legacy};
use crate::ui::controls::{FileButton, Select};

/// The browser's name for each, and ours.
const CODE_PAGES: [(&str, &str); 11] = [
    ("windows-1252", "Western European"),
    ("windows-1250", "Central European"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1255", "Hebrew"),
    ("windows-1256", "Arabic"),
    ("shift_jis", "Japanese"),
    ("gbk", "Simplified Chinese"),
    ("big5", "Traditional Chinese"),
    ("euc-kr", "Korean"),
];

#[derive(PartialEq, Properties)]
pub struct OpenProps {
    /// Gets the file's text.
    pub onopen: Callback<String>,
}

#[component]
pub fn Open(props: &OpenProps) -> Html {
    let (fault, legacy) = (use_state(|| None::<String>), use_state(|| None::<Rc<Vec<u8>>>));
    let read = {
        let (fault, onopen) = (fault.clone(), props.onopen.clone());
        Callback::from(move |bytes: Result<Vec<u8>, String>| {
            let text =
                bytes.and_then(|bytes| decode_prose(&bytes).map_err(|error| error.to_string()));
            fault.set(text.map(|text| onopen.emit(text)).err());
        })
    };
    let keep = legacy.setter();
    let onopen = read.reform(move |file: Result<Vec<u8>, String>| {
        keep.set(file.clone().ok().filter(|bytes| is_legacy(bytes)).map(Rc::new));
        file
    });
    let options = CODE_PAGES.map(|(label, name)| (label.into(), name.into())).to_vec();
    html! {
        <>
            <FileButton label="Open a file" largest={LARGEST_FILE} {onopen} />
            if let Some(bytes) = (*legacy).clone() {
                <Select label="Wrong letters? Pick its code page" {options}
                    onchange={read.reform(move |label: String| files::to_utf8(&bytes, &label))} />
            }
            if let Some(fault) = &*fault { <p class="notice" role="alert">{fault}</p> }
        </>
    }
}
