//! Finds which file each path in the source really refers to, through any re-exports.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::Visit;
use syn::{Item, ItemImpl, ItemUse, Type, UseTree};

/// From the crate's root, which is the empty path.
pub type Path = Vec<String>;

#[derive(Default)]
struct Module {
    /// The name that each `use` brings in, or `*`, and its path as written.
    uses: Vec<(String, Path)>,
    /// Paths written anywhere else, in macros too.
    mentions: Vec<Path>,
    defined: BTreeSet<String>,
    /// The types that it has an inherent `impl` for.
    extended: Vec<String>,
    /// Whether it brings in code in a way that this reader cannot follow.
    is_opaque: bool,
}

pub struct Crate(BTreeMap<Path, Module>);

fn flatten(tree: &UseTree, prefix: &[String], out: &mut Vec<(String, Path)>) {
    let with = |name: &syn::Ident| match name.to_string() {
        name if name == "self" && !prefix.is_empty() => prefix.to_vec(),
        name => [prefix, &[name]].concat(),
    };
    match tree {
        UseTree::Path(step) => flatten(&step.tree, &with(&step.ident), out),
        UseTree::Name(leaf) => out.push((with(&leaf.ident).pop().unwrap(), with(&leaf.ident))),
        UseTree::Rename(leaf) => out.push((leaf.rename.to_string(), with(&leaf.ident))),
        UseTree::Glob(_) => out.push(("*".into(), prefix.to_vec())),
        UseTree::Group(group) => group.items.iter().for_each(|tree| flatten(tree, prefix, out)),
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &ItemUse) {
        flatten(&item.tree, &[], &mut self.uses);
    }

    fn visit_item_impl(&mut self, item: &ItemImpl) {
        if let (None, Type::Path(name)) = (&item.trait_, &*item.self_ty) {
            self.extended.push(name.path.segments.last().unwrap().ident.to_string());
        }
        syn::visit::visit_item_impl(self, item);
    }

    fn visit_item(&mut self, item: &Item) {
        let name = match item {
            Item::Struct(item) => Some(&item.ident),
            Item::Enum(item) => Some(&item.ident),
            _ => None,
        };
        self.defined.extend(name.map(ToString::to_string));
        self.is_opaque |= match item {
            Item::Mod(inner) => {
                inner.content.is_some()
                    || inner.attrs.iter().any(|attribute| attribute.path().is_ident("path"))
            }
            Item::Macro(call) => call.mac.path.is_ident("include"),
            Item::ExternCrate(_) => true,
            _ => false,
        };
        syn::visit::visit_item(self, item);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.scan(call.tokens.clone());
    }
}

impl Module {
    fn scan(&mut self, tokens: TokenStream) {
        let mut colons = 0;
        for token in tokens {
            match &token {
                TokenTree::Ident(name) if colons == 2 => {
                    self.mentions.last_mut().unwrap().push(name.to_string())
                }
                TokenTree::Ident(name) => self.mentions.push(vec![name.to_string()]),
                TokenTree::Group(group) => self.scan(group.stream()),
                _ => {}
            }
            colons = if matches!(&token, TokenTree::Punct(sign) if sign.as_char() == ':') {
                colons + 1
            } else {
                0
            };
        }
    }
}

impl Crate {
    /// `files` are named from `src/`.
    pub fn read<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let read = |(name, code): (&str, &str)| {
            let mut module = Module::default();
            module.visit_file(&syn::parse_file(code).unwrap());
            module.mentions.retain(|path| path.len() > 1);
            let steps = name
                .trim_end_matches(".rs")
                .split('/')
                .filter(|step| !["mod", "lib"].contains(step));
            (steps.map(String::from).collect(), module)
        };
        Self(files.into_iter().map(read).collect())
    }

    /// The module that defines what `path` names in `from`; `None` if another crate does.
    fn resolve(&self, from: &[String], path: &[String]) -> Option<Path> {
        let Some((name, rest)) = path.split_first() else { return Some(from.to_vec()) };
        let child = [from, std::slice::from_ref(name)].concat();
        let uses = &self.0[from].uses;
        match name.as_str() {
            "crate" => self.within(&[], rest),
            "self" => self.within(from, rest),
            "super" => self.within(&from[..from.len() - 1], rest),
            _ if self.0.contains_key(&child)
                && !(rest.is_empty() && uses.iter().any(|used| used.0 == *name)) =>
            {
                self.within(&child, rest)
            }
            _ => {
                let (_, target) = uses.iter().find(|(known, target)| {
                    known == name && (target[0] != *name || self.0.contains_key(&child))
                })?;
                self.resolve(from, &[target, rest].concat())
            }
        }
    }

    /// What is neither a child of `module` nor imported by it counts as its own.
    fn within(&self, module: &[String], path: &[String]) -> Option<Path> {
        self.resolve(module, path).or(Some(module.to_vec()))
    }

    /// Each module, and one that it refers to.
    pub fn references(&self) -> BTreeSet<(Path, Path)> {
        let mut all = BTreeSet::new();
        for (from, module) in &self.0 {
            let paths = module.uses.iter().map(|(_, path)| path).chain(&module.mentions);
            all.extend(paths.filter_map(|path| Some((from.clone(), self.resolve(from, path)?))));
            all.extend(from.split_last().map(|(_, parent)| (parent.to_vec(), from.clone())));
        }
        all.retain(|(from, to)| from != to);
        all
    }

    /// Modules whose ties to others do not show in their paths. A method is called without naming
    /// the file that holds it, so that must be its type's file.
    pub fn untraceable(&self) -> impl Iterator<Item = &Path> {
        let hides = |module: &Module| {
            module.is_opaque || module.extended.iter().any(|name| !module.defined.contains(name))
        };
        self.0.iter().filter(move |(_, module)| hides(module)).map(|(path, _)| path)
    }
}
