/** Internal: the controller's side of the wire, which leases runs to workers and takes their results. */
package org.asis.dispatch;
