//! Types, variables and functions.

use super::{Parser, is_type_keyword_of_120};
use crate::shader::glsl::ast::{
    ArraySuffix, BaseType, Declaration, Declarator, Function, Identifier, Item, Parameter, Qualifiers,
    StorageQualifier, TypeSpecifier,
};
use crate::shader::glsl::language::Extension;
use crate::shader::glsl::lexer::TokenKind;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::Direction;
use crate::shader::glsl::types::Type;

impl Parser<'_> {
    /// Whether a declaration starts here, rather than an expression.
    pub(super) fn at_declaration(&self) -> bool {
        let first = self.peek(0);
        if matches!(&*first.text, "const" | "attribute" | "uniform" | "varying" | "struct") {
            return true;
        }
        if first.kind != TokenKind::Word {
            return false;
        }
        let mut ahead = 1;
        let mut open_brackets = 0;
        loop {
            let token = self.peek(ahead);
            match &*token.text {
                "[" => open_brackets += 1,
                "]" if open_brackets > 0 => open_brackets -= 1,
                ";" => return ahead == 1 && !self.is_identifier(0),
                _ if open_brackets == 0 || token.kind == TokenKind::End => return token.kind == TokenKind::Word,
                _ => {}
            }
            ahead += 1;
        }
    }

    /// Takes a word that is a qualifier only before another word, and a name elsewhere.
    fn eat_qualifier(&mut self, word: &str) -> bool {
        self.peek(1).kind == TokenKind::Word && self.eat(word)
    }

    /// Skips OpenGL ES's `precision highp float;`.
    pub(super) fn precision_statement(&mut self) -> Result<bool> {
        if !self.eat_qualifier("precision") {
            return Ok(false);
        }
        if !self.precision_qualifier() {
            return Err(self.unexpected("`lowp`, `mediump` or `highp`"));
        }
        self.type_specifier()?;
        self.expect(";").map(|()| true)
    }

    fn precision_qualifier(&mut self) -> bool {
        let at = self.at();
        let found = ["lowp", "mediump", "highp"].iter().any(|word| self.eat_qualifier(word));
        if found {
            self.log.lax(at, "GLSL 1.20 has no precision qualifiers");
        }
        found
    }

    pub(super) fn item(&mut self) -> Result<Item> {
        let qualifiers = self.qualifiers()?;
        if qualifiers == (Qualifiers { invariant: true, ..Qualifiers::default() }) && self.is_identifier(0) {
            return self.list(";", Self::identifier).map(Item::Invariant);
        }
        let ty = self.type_specifier()?;
        if self.eat(";") {
            return Ok(Item::Variables(Declaration { qualifiers, ty, declarators: Vec::new() }));
        }
        if self.peek(0).is("(") {
            bail!(ty.at, "a function needs a return type before its name");
        }
        if !self.peek(1).is("(") {
            let declarators = self.list(";", Self::declarator)?;
            return Ok(Item::Variables(Declaration { qualifiers, ty, declarators }));
        }
        if qualifiers != Qualifiers::default() {
            self.log.lax(ty.at, "a return type cannot have a qualifier");
        }
        let name = self.identifier()?;
        self.function(ty, name).map(Item::Function)
    }

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let at = self.at();
        let invariant = self.eat_qualifier("invariant");
        let centroid = self.eat_qualifier("centroid");
        if invariant || centroid {
            self.need_120(at, if invariant { "`invariant`" } else { "`centroid`" });
        }
        let storage = match &*self.peek(0).text {
            "varying" => Some(StorageQualifier::Varying),
            _ if centroid => return Err(self.unexpected("`varying`")),
            "const" => Some(StorageQualifier::Const),
            "attribute" => Some(StorageQualifier::Attribute),
            "uniform" => Some(StorageQualifier::Uniform),
            word @ ("in" | "out" | "inout") => {
                bail!(at, "`{word}` qualifies only parameters in GLSL 1.20; use `attribute` or `varying`")
            }
            _ => None,
        };
        self.position += usize::from(storage.is_some());
        Ok(Qualifiers { invariant, centroid, storage })
    }

    pub(super) fn type_specifier(&mut self) -> Result<TypeSpecifier> {
        self.precision_qualifier();
        let at = self.at();
        let base = if self.eat("struct") {
            self.nested(Self::struct_body)?
        } else if let Some(ty) = Type::from_keyword(&self.peek(0).text) {
            let keyword = self.advance().text;
            if is_type_keyword_of_120(&keyword) {
                self.need_120(at, &format!("`{keyword}`"));
            } else if keyword.contains("Rect") {
                self.language.need_extension(Extension::TextureRectangle, at, format_args!("`{keyword}`"), self.log);
            }
            BaseType::Builtin(ty)
        } else if self.is_identifier(0) {
            BaseType::Named(self.identifier()?.name)
        } else {
            return Err(self.unexpected("a type"));
        };
        let array = self.array_suffix()?;
        if array.is_some() {
            self.need_120(at, "an array size after a type");
        }
        Ok(TypeSpecifier { base, array, at })
    }

    fn struct_body(&mut self) -> Result<BaseType> {
        let name = if self.peek(0).is("{") { None } else { Some(self.identifier()?) };
        self.expect("{")?;
        let mut members = Vec::new();
        while members.is_empty() || !self.eat("}") {
            let ty = self.type_specifier()?;
            let declarators = self.list(";", |parser| {
                Ok(Declarator { name: parser.identifier()?, array: parser.array_suffix()?, initializer: None })
            })?;
            members.push(Declaration { qualifiers: Qualifiers::default(), ty, declarators });
        }
        Ok(BaseType::Struct { name, members })
    }

    fn array_suffix(&mut self) -> Result<Option<ArraySuffix>> {
        let at = self.at();
        if !self.eat("[") {
            return Ok(None);
        }
        let size = if self.peek(0).is("]") { None } else { Some(Box::new(self.assignment()?)) };
        self.expect("]")?;
        if self.peek(0).is("[") {
            bail!(self.at(), "GLSL 1.20 has no arrays of arrays");
        }
        Ok(Some(ArraySuffix { size, at }))
    }

    pub(super) fn declarator(&mut self) -> Result<Declarator> {
        let (name, array) = (self.identifier()?, self.array_suffix()?);
        let initializer = if self.eat("=") { Some(self.assignment()?) } else { None };
        Ok(Declarator { name, array, initializer })
    }

    fn function(&mut self, result: TypeSpecifier, name: Identifier) -> Result<Function> {
        self.expect("(")?;
        let parameters = self.parenthesized_list(Self::parameter)?;
        let body = if self.eat(";") { None } else { Some(self.nested(Self::block)?) };
        Ok(Function { result, name, parameters, body })
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let mut is_const = self.eat("const");
        let direction = match &*self.peek(0).text {
            "in" => Some(Direction::In),
            "out" => Some(Direction::Out),
            "inout" => Some(Direction::InOut),
            _ => None,
        };
        self.position += usize::from(direction.is_some());
        if !is_const && self.eat("const") {
            self.log.lax(self.at(), "`const` must come before `in`");
            is_const = true;
        }
        let ty = self.type_specifier()?;
        let name = if self.peek(0).kind == TokenKind::Word { Some(self.identifier()?) } else { None };
        let array = self.array_suffix()?;
        Ok(Parameter { is_const, direction: direction.unwrap_or(Direction::In), ty, name, array })
    }
}
