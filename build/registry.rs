//! The parts of `gl.xml`, `glx.xml` and `egl.xml` that we use.

use std::collections::BTreeMap;

use roxmltree::{Document, Node};

/// A C type, such as `const GLfloat *`.
#[derive(Clone)]
pub struct CType {
    pub base: String,
    pub is_const: bool,
    pub pointer_depth: usize,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub c_type: CType,
}

#[derive(Clone)]
pub struct Command {
    pub result: CType,
    pub parameters: Vec<Parameter>,
    pub alias_of: Option<String>,
}

/// What a version or an extension brings.
#[derive(Default)]
pub struct Feature {
    pub commands: Vec<String>,
    pub enums: Vec<String>,
}

pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    pub enums: BTreeMap<String, u64>,
    /// By name, such as `GL_VERSION_1_2` or `GL_EXT_bgra`.
    pub features: BTreeMap<String, Feature>,
}

impl Registry {
    pub fn parse(xml: &[u8]) -> Self {
        let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is well formed");
        let root = document.root_element();
        let features = children(root, "feature").chain(grandchildren(root, "extensions", "extension"));
        Self {
            commands: grandchildren(root, "commands", "command").map(command).collect(),
            enums: grandchildren(root, "enums", "enum").filter_map(enum_value).collect(),
            features: features.map(|node| (name(node), feature(node))).collect(),
        }
    }
}

/// The elements with this tag but those for OpenGL ES.
fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| {
        child.has_tag_name(tag) && child.attribute("api").is_none_or(|api| ["gl", "glx", "egl"].contains(&api))
    })
}

fn grandchildren<'a>(
    node: Node<'a, 'a>,
    outer: &'static str,
    inner: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    children(node, outer).flat_map(move |child| children(child, inner))
}

fn name(node: Node) -> String {
    node.attribute("name").expect("the element has a name").to_owned()
}

fn feature(node: Node) -> Feature {
    Feature {
        commands: grandchildren(node, "require", "command").map(name).collect(),
        enums: grandchildren(node, "require", "enum").map(name).collect(),
    }
}

fn enum_value(node: Node) -> Option<(String, u64)> {
    let text = node.attribute("value")?;
    let value = text.strip_prefix("0x").map_or_else(|| text.parse(), |hex| u64::from_str_radix(hex, 16));
    Some((name(node), value.ok()?))
}

fn command(node: Node) -> (String, Command) {
    let prototype = declaration(children(node, "proto").next().expect("a command has a prototype"));
    let command = Command {
        result: prototype.c_type,
        parameters: children(node, "param").map(declaration).collect(),
        alias_of: children(node, "alias").next().map(name),
    };
    (prototype.name, command)
}

fn declaration(node: Node) -> Parameter {
    let child_text = |tag| children(node, tag).next().and_then(|child| child.text());
    let qualifiers: String = node.children().filter(Node::is_text).filter_map(|child| child.text()).collect();
    let name = match child_text("name").expect("a declaration has a name") {
        keyword @ ("type" | "ref" | "in" | "box") => format!("{keyword}_"),
        name => name.to_owned(),
    };
    let c_type = CType {
        base: child_text("ptype").unwrap_or("void").to_owned(),
        is_const: qualifiers.contains("const"),
        pointer_depth: qualifiers.matches('*').count(),
    };
    Parameter { name, c_type }
}

impl CType {
    pub fn is_void(&self) -> bool {
        self.base == "void" && self.pointer_depth == 0
    }

    pub fn is_boolean(&self) -> bool {
        self.base == "GLboolean" && self.pointer_depth == 0
    }

    /// How an exported function spells the type.
    pub fn exported(&self) -> String {
        let pointer = if self.is_const { "*const " } else { "*mut " };
        pointer.repeat(self.pointer_depth) + if self.base == "void" { "GLvoid" } else { &self.base }
    }

    /// The type in which a method receives a parameter.
    pub fn argument(&self) -> String {
        let element = match self.base.as_str() {
            "void" | "GLchar" | "GLcharARB" => "u8",
            base => base,
        };
        match (self.pointer_depth, self.is_const) {
            (0, _) if self.is_boolean() => "bool".to_owned(),
            (0, _) => element.to_owned(),
            (1, true) => format!("ClientPtr<{element}>"),
            (1, false) => format!("ClientPtrMut<{element}>"),
            (_, true) => format!("ClientPtr<ClientPtr<{element}>>"),
            (_, false) => "ClientPtrMut<usize>".to_owned(),
        }
    }

    /// The type in which a method returns a result.
    pub fn returned(&self) -> String {
        match (self.pointer_depth, self.is_const) {
            (0, _) if self.is_void() => "()".to_owned(),
            (0, _) => self.argument(),
            (_, true) => "&'static std::ffi::CStr".to_owned(),
            (_, false) => "*mut u8".to_owned(),
        }
    }
}
