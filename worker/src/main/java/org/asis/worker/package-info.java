/** Internal: the worker, which pulls runs from a controller and simulates them. */
package org.asis.worker;
