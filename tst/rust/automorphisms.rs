//! Automorphisms of infinite groups, and the R∞ property.
