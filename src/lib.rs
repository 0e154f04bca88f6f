//! OpenGL 2.1 on the CPU. `docs/architecture.md` has the code map and the invariants.
