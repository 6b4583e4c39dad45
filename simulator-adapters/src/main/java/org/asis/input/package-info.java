/**
 * Internal: reads text files and numbers as people save them. Bad input is an {@code InputException}, which names the
 * place, the problem and the fix.
 */
package org.asis.input;
