//! The fuzz targets' drivers. Each turns any bytes into GL calls on valid memory, through the exported functions.

#[macro_use]
mod gl;
mod calls;
mod images;
mod input;
mod programs;
mod registry;

pub use calls::calls;
pub use images::{compressed, unpack};
pub use input::Input;
pub use programs::{arb_program, glsl};

/// Runs a driver in a context of its own. Panics if the library did, or if it then fails to draw.
pub fn run(driver: fn(&mut Input), bytes: &[u8]) {
    let context = gl::Offscreen::open();
    driver(&mut Input::new(bytes));
    drop(context);
    assert!(!relicgl::log::has_panicked(), "the library contained a panic");
    assert_eq!(gl::Offscreen::open().draw_green(), [0, 255, 0, 255]);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run_on_noise(driver: fn(&mut Input), rounds: u64, length: usize) {
        for seed in 0..rounds {
            let (mut random, mut bytes) = (fastrand::Rng::with_seed(seed), vec![0; length]);
            random.fill(&mut bytes);
            println!("seed {seed}");
            run(driver, &bytes);
        }
    }

    #[test]
    fn seeded_call_sequences_do_no_harm() {
        run_on_noise(calls, 300, 4096);
    }

    #[test]
    fn seeded_images_do_no_harm() {
        run_on_noise(unpack, 300, 512);
        run_on_noise(compressed, 300, 512);
    }

    #[test]
    fn the_seed_programs_do_no_harm() {
        for (folder, driver) in [("seeds/glsl", glsl as fn(&mut Input)), ("seeds/arb_program", arb_program)] {
            for entry in std::fs::read_dir(folder).unwrap() {
                run(driver, &std::fs::read(entry.unwrap().path()).unwrap());
            }
        }
    }
}
