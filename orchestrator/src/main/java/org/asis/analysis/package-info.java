/** Computes the result document from finished runs. A level is the load at one requested POE. */
package org.asis.analysis;
