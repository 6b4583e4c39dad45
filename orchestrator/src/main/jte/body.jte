@import org.asis.report.page.Block
@import org.asis.report.page.Page
@param Page page
<header>
<h1>${page.title()}</h1>
<p>${page.subtitle()}</p>
</header>
@for(Page.Section section : page.sections())
<section id="${section.id()}">
<h2>${section.title()}</h2>
@for(Block block : section.blocks())
@template.block(block = block)
@endfor
</section>
@if(section == page.sections().get(0) && page.sections().size() > 2)
<nav aria-label="Contents">
@for(Page.Section other : page.sections().subList(1, page.sections().size()))
<a href="#${other.id()}">${other.title()}</a>
@endfor
</nav>
@endif
@endfor
