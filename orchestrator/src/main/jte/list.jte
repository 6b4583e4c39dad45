@param String style
@param java.util.List<String> items
@if(!items.isEmpty())
<ul class="${style}">
@for(String item : items)
<li>${item}</li>
@endfor
</ul>
@endif
