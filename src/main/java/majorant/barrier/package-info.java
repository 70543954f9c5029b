/** Algorithm 4.1: its loop, its settings and its result (§4). */
package majorant.barrier;
