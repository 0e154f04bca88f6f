//! Parses the bindings: of attributes, results, constants, the application's parameters and GL's state.

use std::ops::RangeInclusive;

use super::lexer::Token;
use super::parser::{Parser, error};
use super::syntax::{Incoming, Outgoing, Parameter};
use super::{ENV_PARAMETERS, LOCAL_PARAMETERS, Result, Setting};
use crate::render::limits::{CLIP_PLANES, DRAW_BUFFERS, GENERIC_ATTRIBUTES, LIGHTS, PROGRAM_MATRICES, TEXTURE_UNITS};
use crate::render::{Attribute, Face, MaterialProperty};
use crate::shader::{LightProperty, MatrixForm, MatrixName, StateVar, Varying};

const MATERIAL_PROPERTIES: [(&str, MaterialProperty); 5] = [
    ("ambient", MaterialProperty::Ambient),
    ("diffuse", MaterialProperty::Diffuse),
    ("specular", MaterialProperty::Specular),
    ("emission", MaterialProperty::Emission),
    ("shininess", MaterialProperty::Shininess),
];

const LIGHT_PROPERTIES: [(&str, LightProperty); 7] = [
    ("ambient", LightProperty::Ambient),
    ("diffuse", LightProperty::Diffuse),
    ("specular", LightProperty::Specular),
    ("position", LightProperty::Position),
    ("attenuation", LightProperty::Attenuation),
    ("spot", LightProperty::SpotDirection),
    ("half", LightProperty::HalfVector),
];

const MATRIX_FORMS: [(&str, MatrixForm); 3] = [
    ("inverse", MatrixForm::Inverse),
    ("transpose", MatrixForm::Transpose),
    ("invtrans", MatrixForm::InverseTranspose),
];

/// The generic attribute that a program may not bind together with this one (table X.2.1 of ARB_vertex_program).
fn generic_twin(attribute: Attribute) -> Option<Attribute> {
    Some(Attribute::Generic(match attribute {
        Attribute::Position => 0,
        Attribute::Normal => 2,
        Attribute::Color => 3,
        Attribute::SecondaryColor => 4,
        Attribute::FogCoord => 5,
        Attribute::TexCoord(unit) => 8 + unit,
        _ => return None,
    }))
}

impl<'a> Parser<'a> {
    /// The word that starts an attribute's binding.
    pub fn incoming_keyword(&self) -> &'static str {
        if self.is_vertex() { "vertex" } else { "fragment" }
    }

    pub fn incoming_binding(&mut self) -> Result<Incoming> {
        let position = self.lexer.position;
        let incoming = match self.first_member(self.incoming_keyword())? {
            (name, at) if self.is_vertex() => Incoming::Attribute(self.vertex_attribute(name, at)?),
            ("color", _) if self.is_secondary() => Incoming::Varying(Varying::SecondaryColor),
            ("color", _) => Incoming::Varying(Varying::Color),
            ("texcoord", _) => Incoming::Varying(Varying::TexCoord(self.optional_subscript(TEXTURE_UNITS)?)),
            ("fogcoord", _) => Incoming::Varying(Varying::FogCoord),
            ("position", _) => Incoming::WindowPosition,
            (name, at) => return no_member("fragment", name, at),
        };
        let are_twins = |other: &Incoming| match (incoming, *other) {
            (Incoming::Attribute(a), Incoming::Attribute(b)) => {
                generic_twin(a) == Some(b) || generic_twin(b) == Some(a)
            }
            _ => false,
        };
        if self.incoming.iter().any(are_twins) {
            return error(position, "a conventional attribute and the generic one that may alias it are both bound");
        }
        self.incoming.insert(incoming);
        Ok(incoming)
    }

    fn vertex_attribute(&mut self, name: &str, position: usize) -> Result<Attribute> {
        Ok(match name {
            "position" => Attribute::Position,
            "normal" => Attribute::Normal,
            "color" if self.is_secondary() => Attribute::SecondaryColor,
            "color" => Attribute::Color,
            "fogcoord" => Attribute::FogCoord,
            "texcoord" => Attribute::TexCoord(self.optional_subscript(TEXTURE_UNITS)?),
            "attrib" => Attribute::Generic(self.subscript(GENERIC_ATTRIBUTES)?),
            _ => return no_member("vertex", name, position),
        })
    }

    pub fn outgoing_binding(&mut self) -> Result<Outgoing> {
        let (name, position) = self.first_member("result")?;
        let options = self.listing.options;
        Ok(match (name, self.is_vertex()) {
            ("position", true) if options.position_invariant => {
                return error(position, "a position-invariant program has no `result.position`");
            }
            ("position", true) => Outgoing::Position,
            ("color", true) => Outgoing::VertexColor { face: self.face(), secondary: self.is_secondary() },
            ("fogcoord", true) => Outgoing::FogCoord,
            ("pointsize", true) => Outgoing::PointSize,
            ("texcoord", true) => Outgoing::TexCoord(self.optional_subscript(TEXTURE_UNITS)?),
            ("color", false) if options.draw_buffers => {
                Outgoing::FragmentColor { buffer: self.optional_subscript(DRAW_BUFFERS)? }
            }
            ("color", false) => Outgoing::FragmentColor { buffer: 0 },
            ("depth", false) => Outgoing::Depth,
            _ => return no_member("result", name, position),
        })
    }

    pub fn single_parameter(&mut self) -> Result<Parameter> {
        let bound = self.parameter_binding(false)?;
        Ok(bound[0])
    }

    /// An item of an array's list, which may be a range or a whole matrix.
    pub fn parameters(&mut self) -> Result<Vec<Parameter>> {
        self.parameter_binding(true)
    }

    fn parameter_binding(&mut self, allows_several: bool) -> Result<Vec<Parameter>> {
        let bound = match self.lexer.token {
            Token::Word("program") => self.settings(allows_several)?,
            Token::Word("state") => match self.first_member("state")? {
                ("matrix", _) => self.matrix_rows(allows_several)?,
                (name, position) => vec![Parameter::State(self.state_vector(name, position)?)],
            },
            _ => vec![Parameter::Constant(self.constant()?.map(f32::to_bits))],
        };
        self.parameters.extend(&bound);
        Ok(bound)
    }

    fn constant(&mut self) -> Result<[f32; 4]> {
        if !self.accept(b'{') {
            return Ok([self.signed_number()?; 4]);
        }
        let mut vector = [self.signed_number()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if self.accept(b',') {
                *component = self.signed_number()?;
            }
        }
        self.expect(b'}')?;
        Ok(vector)
    }

    fn signed_number(&mut self) -> Result<f32> {
        let is_negative = self.sign();
        let number = if let Token::Number(text) = self.lexer.token { text.parse::<f32>().ok() } else { None };
        let Some(number) = number else { return self.unexpected("a number") };
        self.advance();
        Ok(if is_negative { -number } else { number })
    }

    fn settings(&mut self, allows_several: bool) -> Result<Vec<Parameter>> {
        let (count, setting): (_, fn(u16) -> Setting) = match self.first_member("program")? {
            ("env", _) => (ENV_PARAMETERS, Setting::Env),
            ("local", _) => (LOCAL_PARAMETERS, Setting::Local),
            (name, position) => return no_member("program", name, position),
        };
        Ok(self.range(count, allows_several)?.map(|index| Parameter::Setting(setting(index as u16))).collect())
    }

    fn matrix_rows(&mut self, allows_several: bool) -> Result<Vec<Parameter>> {
        let matrix = match self.any_member()? {
            ("modelview", _) => self.optional_subscript(1).map(|_| MatrixName::ModelView)?,
            ("projection", _) => MatrixName::Projection,
            ("mvp", _) => MatrixName::ModelViewProjection,
            ("texture", _) => MatrixName::Texture(self.optional_subscript(TEXTURE_UNITS)?),
            ("program", _) => MatrixName::Program(self.subscript(PROGRAM_MATRICES)?),
            (name, position) => return no_member("state.matrix", name, position),
        };
        let form = self.optional_member(&MATRIX_FORMS).unwrap_or(MatrixForm::Plain);
        let rows = if allows_several && self.lexer.token != Token::Mark(b'.') {
            0..=3
        } else {
            self.member(&[("row", ())])?;
            self.range(4, allows_several)?
        };
        Ok(rows.map(|row| Parameter::State(StateVar::MatrixRow { matrix, form, row: row as u8 })).collect())
    }

    fn state_vector(&mut self, name: &str, position: usize) -> Result<StateVar> {
        Ok(match (name, self.is_vertex()) {
            ("material", _) => StateVar::Material(self.face(), self.member(&MATERIAL_PROPERTIES)?),
            ("light", _) => {
                let (light, property) = (self.subscript(LIGHTS)?, self.member(&LIGHT_PROPERTIES)?);
                if property == LightProperty::SpotDirection {
                    self.member(&[("direction", ())])?;
                }
                StateVar::Light(light, property)
            }
            ("lightmodel", _) => match self.optional_member(&[("ambient", StateVar::LightModelAmbient)]) {
                Some(ambient) => ambient,
                None => {
                    let face = self.face();
                    self.member(&[("scenecolor", StateVar::SceneColor(face))])?
                }
            },
            ("lightprod", _) => {
                StateVar::LightProduct(self.subscript(LIGHTS)?, self.face(), self.member(&MATERIAL_PROPERTIES[..3])?)
            }
            ("fog", _) => self.member(&[("color", StateVar::FogColor), ("params", StateVar::FogParameters)])?,
            ("texgen", true) => {
                let unit = self.optional_subscript(TEXTURE_UNITS)?;
                let is_eye = self.member(&[("eye", true), ("object", false)])?;
                let coordinate = self.member(&[("s", 0), ("t", 1), ("r", 2), ("q", 3)])?;
                if is_eye {
                    StateVar::EyePlane { unit, coordinate }
                } else {
                    StateVar::ObjectPlane { unit, coordinate }
                }
            }
            ("clip", true) => {
                let plane = self.subscript(CLIP_PLANES)?;
                self.member(&[("plane", StateVar::ClipPlane(plane))])?
            }
            ("point", true) => {
                self.member(&[("size", StateVar::PointSize), ("attenuation", StateVar::PointAttenuation)])?
            }
            ("texenv", false) => {
                let unit = self.optional_subscript(TEXTURE_UNITS)?;
                self.member(&[("color", StateVar::TextureEnvColor(unit))])?
            }
            ("depth", false) => self.member(&[("range", StateVar::DepthRange)])?,
            _ => return no_member("state", name, position),
        })
    }

    fn face(&mut self) -> Face {
        self.optional_member(&[("front", Face::Front), ("back", Face::Back)]).unwrap_or(Face::Front)
    }

    fn is_secondary(&mut self) -> bool {
        self.optional_member(&[("primary", false), ("secondary", true)]).unwrap_or(false)
    }

    /// `keyword.name`. Gives the name and its position.
    fn first_member(&mut self, keyword: &str) -> Result<(&'a str, usize)> {
        if self.accept_word(keyword) { self.any_member() } else { self.unexpected(&format!("`{keyword}`")) }
    }

    fn any_member(&mut self) -> Result<(&'a str, usize)> {
        self.expect(b'.')?;
        let position = self.lexer.position;
        Ok((self.word("a name", Some)?, position))
    }

    fn member<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T> {
        if let Some(choice) = self.optional_member(choices) {
            return Ok(choice);
        }
        self.accept(b'.');
        let names: Vec<_> = choices.iter().map(|(name, _)| format!("`.{name}`")).collect();
        self.unexpected(&names.join(" or "))
    }

    /// Takes nothing unless one of the choices follows the point, since that may start a swizzle.
    fn optional_member<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        let after_point = (self.lexer.token == Token::Mark(b'.')).then(|| self.lexer.next())?;
        let &(_, choice) = choices.iter().find(|(name, _)| after_point.token == Token::Word(name))?;
        self.lexer = after_point.next();
        Some(choice)
    }

    fn subscript(&mut self, count: usize) -> Result<u8> {
        Ok(*self.range(count, false)?.start() as u8)
    }

    pub fn optional_subscript(&mut self, count: usize) -> Result<u8> {
        if self.lexer.token == Token::Mark(b'[') { self.subscript(count) } else { Ok(0) }
    }

    fn range(&mut self, count: usize, allows_several: bool) -> Result<RangeInclusive<usize>> {
        self.expect(b'[')?;
        let position = self.lexer.position;
        let first = self.index(count)?;
        let last = if allows_several && self.accept_token(Token::Through) { self.index(count)? } else { first };
        if last < first {
            return error(position, format!("the range {first}..{last} runs backwards"));
        }
        self.expect(b']')?;
        Ok(first..=last)
    }
}

fn no_member<T>(owner: &str, name: &str, position: usize) -> Result<T> {
    error(position, format!("`{owner}` has no member {} in this kind of program", Token::Word(name)))
}
