/** Serves the live page, which shows a running campaign and lets its owner steer it. The token proves the owner. */
package org.asis.live;
