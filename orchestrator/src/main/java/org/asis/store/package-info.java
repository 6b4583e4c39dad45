/** A campaign's SQLite file, which is its only state, and the migrations from its older formats. */
package org.asis.store;
