//! One field of an options struct, and reading its value from text.

use serde_json::Value;

/// What a field holds.
#[derive(Clone, Debug, PartialEq)]
pub enum FieldKind {
    /// True or false, and false unless given.
    Switch,
    /// True, false, or left to be worked out.
    YesOrNo,
    Integer,
    Number,
    /// One of these names.
    Choice(Vec<String>),
    Text,
}

#[derive(Clone, Debug)]
pub struct Field {
    /// As in JSON.
    pub name: String,
    /// Its doc comment, on one line.
    pub description: String,
    pub kind: FieldKind,
    /// Null where it has none.
    pub default: Value,
}

impl Field {
    /// The JSON value of a flag's or a parameter's text.
    pub fn parse(&self, text: &str) -> Result<Value, String> {
        match self.kind {
            FieldKind::Switch | FieldKind::YesOrNo => {
                text.parse::<bool>().map(Value::from).map_err(|error| error.to_string())
            }
            FieldKind::Integer => {
                let integer = text.parse::<u64>().map(Value::from);
                let integer = integer.or_else(|_| text.parse::<i64>().map(Value::from));
                integer.map_err(|error| error.to_string())
            }
            FieldKind::Number => self.parse_number(text),
            FieldKind::Choice(_) | FieldKind::Text => Ok(text.into()),
        }
    }

    fn parse_number(&self, text: &str) -> Result<Value, String> {
        let number = text.parse::<f64>().map_err(|error| error.to_string())?;
        if number.is_finite() {
            return Ok(number.into());
        }
        // JSON has no infinity. As the open end of a range it is the same as no bound.
        let is_open_end = self.name.starts_with("max_") && number == f64::INFINITY;
        if is_open_end { Ok(Value::Null) } else { Err(format!("give a finite number, not {text}")) }
    }
}
