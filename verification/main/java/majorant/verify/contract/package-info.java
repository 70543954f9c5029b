/**
 * The properties that any implementation of the method must pass. Implement {@link
 * majorant.verify.contract.Implementation} with the operations that you have, and {@link
 * majorant.verify.contract.MajorantContract} in a test class.
 */
package majorant.verify.contract;
