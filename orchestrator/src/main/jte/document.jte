@param String title
<title>${title}</title>
