//! Arithmetic with homomorphisms, quotients, and presentations that are read back.
