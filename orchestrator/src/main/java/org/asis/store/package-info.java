/** Internal: a campaign's SQLite file, which is its only state, and the lock on its folder. */
package org.asis.store;
