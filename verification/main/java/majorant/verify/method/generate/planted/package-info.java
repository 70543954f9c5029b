/** Problems of the paper's form whose answer is planted. Not part of the API. */
package majorant.verify.method.generate.planted;
