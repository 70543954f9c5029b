/** The benchmarks of {@code docs/performance.md}. None of them is a test. */
package majorant.verify.bench;
