/** How far a running campaign is: its status document, its estimates so far, and its lines of progress. */
package org.asis.control.status;
