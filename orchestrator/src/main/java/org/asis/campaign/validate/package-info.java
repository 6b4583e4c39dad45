/** Internal: checks that a campaign and its simulator or database fit each other, before any run is made. */
package org.asis.campaign.validate;
