/** Internal: reads users' tables. A table's layout is its delimiter, its decimal mark and its header. */
package org.asis.input.table;
