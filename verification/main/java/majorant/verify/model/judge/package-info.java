/** The cases of {@code optimize}, with the answers that are accepted. Not part of the API. */
package majorant.verify.model.judge;
