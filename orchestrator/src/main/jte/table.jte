@import org.asis.input.Wording
@import java.util.List
@import org.asis.report.page.Block
@param Block.Table table
<div class="table ${Wording.keyword(table.layout())}">
@if(!table.title().isEmpty())
<h4>${table.title()}</h4>
@endif
<table>
@if(!table.header().isEmpty())
<thead><tr>@for(int i = 0; i < table.header().size(); i++)<th class="${table.styleOf(i)}">${table.header().get(i)}</th>@endfor</tr></thead>
@endif
<tbody>
@for(List<String> row : table.rows())
<tr>@for(int i = 0; i < row.size(); i++)<td class="${table.styleOf(i, row.get(i))}">${row.get(i)}</td>@endfor</tr>
@endfor
</tbody>
</table>
@template.list(style = "notes", items = table.notes())
</div>
