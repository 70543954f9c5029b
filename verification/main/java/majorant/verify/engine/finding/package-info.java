/** How a check ended, and what it found. Not part of the API. */
package majorant.verify.engine.finding;
