/**
 * The line protocol that implementations in any language speak. The protocol is the API; these
 * classes are not, and may change in any release.
 */
package majorant.verify.engine.protocol;
