/** The result document: records that mirror result.json, and how Jackson writes and reads them. */
package org.asis.result;
