//! The signatures of the commands that the library offers, and the constants that suit each parameter.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use roxmltree::{Document, Node};

use crate::gl::*;

pub struct Parameter {
    pub name: String,
    pub base_type: String,
    pub pointer_depth: usize,
    pub is_const: bool,
    pub group: String,
}

pub struct Command {
    pub name: String,
    pub parameters: Vec<Parameter>,
}

pub struct Registry {
    /// Without aliases, and with only one in eight of the many spellings of the per-vertex commands.
    pub commands: Vec<Command>,
    pub internal_formats: Vec<u32>,
    groups: BTreeMap<String, Vec<u32>>,
}

pub fn registry() -> &'static Registry {
    static REGISTRY: LazyLock<Registry> = LazyLock::new(Registry::parse);
    &REGISTRY
}

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn child_text(node: Node, tag: &'static str) -> String {
    node.children().find(|child| child.has_tag_name(tag)).and_then(|child| child.text()).unwrap_or_default().to_owned()
}

fn parameter(node: Node) -> Parameter {
    let around: String = node.children().filter(Node::is_text).filter_map(|text| text.text()).collect();
    Parameter {
        name: child_text(node, "name"),
        base_type: child_text(node, "ptype"),
        pointer_depth: around.matches('*').count(),
        is_const: around.contains("const"),
        group: node.attribute("group").unwrap_or_default().to_owned(),
    }
}

fn is_per_vertex(name: &str) -> bool {
    ["Vertex", "VertexAttrib", "Color", "SecondaryColor", "TexCoord", "MultiTexCoord", "RasterPos", "WindowPos"]
        .iter()
        .any(|stem| name[2..].strip_prefix(stem).is_some_and(|rest| rest.starts_with(char::is_numeric)))
}

impl Registry {
    fn parse() -> Self {
        let text = std::str::from_utf8(khronos_api::GL_XML).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is well formed");
        let all = |list, tag| children(document.root_element(), list).flat_map(move |list| children(list, tag));
        let headers = concat!(include_str!("../../include/GL/gl.h"), include_str!("../../include/GL/glext.h"));
        let constants: BTreeMap<&str, u32> = headers
            .lines()
            .filter_map(|line| line.strip_prefix("#define ")?.split_once(' '))
            .filter_map(|(name, value)| Some((name, u32::from_str_radix(value.trim().strip_prefix("0x")?, 16).ok()?)))
            .collect();
        let members =
            |group| children(group, "enum").filter_map(|member| constants.get(member.attribute("name")?).copied());
        let groups: BTreeMap<String, Vec<u32>> = all("groups", "group")
            .filter_map(|group| Some((group.attribute("name")?.to_owned(), members(group).collect())))
            .collect();
        let is_offered = |name: &str| relicgl::abi::proc_address(name).is_some();
        let commands = all("commands", "command")
            .filter(|&node| !children(node, "alias").any(|alias| alias.attribute("name").is_some_and(is_offered)))
            .map(|node| Command {
                name: children(node, "proto").map(|proto| child_text(proto, "name")).collect(),
                parameters: children(node, "param").map(parameter).collect(),
            })
            .enumerate()
            .filter(|(index, command)| is_offered(&command.name) && (index % 8 == 0 || !is_per_vertex(&command.name)))
            .map(|(_, command)| command)
            .collect();
        let sized = (GL_ALPHA4..=GL_RGBA16).chain(GL_RGBA32F_ARB..=GL_LUMINANCE_ALPHA16F_ARB).chain(GL_R8..=GL_RG32F);
        let special = (GL_SRGB..=GL_COMPRESSED_SLUMINANCE_ALPHA).chain(GL_COLOR_INDEX1_EXT..=GL_COLOR_INDEX16_EXT);
        let others = [GL_RGBA, GL_RGB, GL_COMPRESSED_RGBA, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL];
        Self { commands, groups, internal_formats: others.into_iter().chain(sized).chain(special).collect() }
    }

    /// Empty if the registry has no such group.
    pub fn group(&self, name: &str) -> &[u32] {
        self.groups.get(name).map_or(&[], Vec::as_slice)
    }
}
