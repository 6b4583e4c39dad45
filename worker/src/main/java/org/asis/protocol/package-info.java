/** Internal: the messages between controller and worker, and the file that tells a worker where to connect. */
package org.asis.protocol;
