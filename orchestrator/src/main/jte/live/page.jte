@import org.asis.campaign.Campaign
@param Campaign campaign
@param String nonce
@param String style
@param String panelScript
@param String reportScript
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${campaign.name()} | asis, live</title>
<style>$unsafe{style}</style>
</head>
<body>
<main>
<div id="live">
<header>
<h1>${campaign.name()} <span id="live-state">connecting</span></h1>
<div class="buttons">
<button type="button" id="live-pause" disabled>Pause</button>
<button type="button" id="live-resume" disabled>Resume</button>
<button type="button" id="live-stop" disabled>Stop…</button>
</div>
</header>
<noscript>This page needs JavaScript.</noscript>
<p id="live-notice" role="alert"></p>
<p id="live-order-answer" class="answer" role="status"></p>
<progress id="live-progress" aria-label="Runs finished" value="0"></progress>
<dl id="live-figures"></dl>
<div id="live-climbs" class="table" tabindex="0"></div>
<ul id="live-warnings" class="warnings"></ul>
<section>
<div class="half">
@template.live.tuning(campaign = campaign)
</div>
<div class="half">
<h3>Workers</h3>
<div id="live-workers" class="table" tabindex="0"></div>
<p id="live-jobs"></p>
<h3>Bins</h3>
<div id="live-bins" class="table" tabindex="0"></div>
</div>
<div id="live-events"></div>
</section>
<p id="live-report-bar"><span id="live-report-note"></span>
<label><input type="checkbox" id="live-follow" checked> Keep the report up to date</label></p>
<dialog id="live-confirm" aria-labelledby="live-question">
<h3 id="live-question">Stop the campaign?</h3>
<p>It writes the results so far and sends the workers home. Every finished run is kept, and the same <code>asis run</code> goes on from there.</p>
<div class="buttons">
<button type="button" value="stop">Let the runs in progress finish</button>
<button type="button" value="stop-now">Drop them and stop now</button>
<button type="button" value="" autofocus>Cancel</button>
</div>
</dialog>
</div>
<div id="live-report"></div>
</main>
<script nonce="${nonce}">$unsafe{reportScript}</script>
<script nonce="${nonce}">$unsafe{panelScript}</script>
</body>
</html>
