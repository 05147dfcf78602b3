//! Builder methods for structs of settings.

/// For each field, a method that returns a copy with that field set.
macro_rules! builder_methods {
    ($($method:ident($field:ident: $kind:ty);)*) => {$(
        #[doc = concat!("Sets [`", stringify!($field), "`](Self::", stringify!($field), ").")]
        #[must_use]
        pub const fn $method(self, $field: $kind) -> Self {
            Self { $field, ..self }
        }
    )*};
}

pub(crate) use builder_methods;
