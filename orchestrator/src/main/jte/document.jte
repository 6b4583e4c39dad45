@import org.asis.report.page.Page
@param Page page
@param String script
@param String scriptHash
@param String style
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="asis">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${scriptHash}'; style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${page.title()} | asis</title>
<style>$unsafe{style}</style>
</head>
<body>
<main>
@template.body(page = page)
</main>
<script>$unsafe{script}</script>
</body>
</html>
