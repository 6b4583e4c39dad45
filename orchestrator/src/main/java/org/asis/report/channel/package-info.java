/** The plots and tables of one channel. A view is that channel of a result, together with its runs. */
package org.asis.report.channel;
