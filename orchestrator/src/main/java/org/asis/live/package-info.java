/** Internal: the page that shows a running campaign, and lets its owner steer it. */
package org.asis.live;
