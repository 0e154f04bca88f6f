//! A panic on one of the library's threads is contained, and reported once.

use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

use relicgl::render::Renderer;

const CHILD: &str = "INJECT_PANICS";

fn inject_panics() {
    static DONE: AtomicUsize = AtomicUsize::new(0);
    relicgl::log::install_panic_hook();
    let mut renderer = Renderer::default();
    renderer.enqueue(|| panic!("injected"));
    renderer.enqueue(|| relicgl::pool::for_each(0..64, |_| panic!("injected")));
    renderer.enqueue(|| relicgl::pool::for_each(0..64, |_| _ = DONE.fetch_add(1, Ordering::Relaxed)));
    renderer.finish();
    println!("{} done", DONE.load(Ordering::Relaxed));
}

#[test]
fn later_work_goes_on_and_there_is_one_report() {
    if std::env::var_os(CHILD).is_some() {
        return inject_panics();
    }
    let mut child = Command::new(std::env::current_exe().unwrap());
    let output = child.arg("--nocapture").envs([(CHILD, "1"), ("RELICGL_THREADS", "4")]).output().unwrap();
    assert!(output.status.success());
    assert!(String::from_utf8_lossy(&output.stdout).contains("64 done"));
    let report = String::from_utf8_lossy(&output.stderr);
    assert!(report.starts_with("relicgl: internal error"), "{report}");
    assert_eq!(report.matches("injected").count(), 1, "{report}");
}
