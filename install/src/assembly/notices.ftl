RxLab ships these libraries, each unchanged as a jar in lib/. Their source is at the address given, and
is published beside each jar under the same Maven coordinates.

The text of a licence is in licenses/, under the licence's name or the library's, or else in the jar's
own META-INF folder, where any NOTICE file of the library is too. MIT-0 asks for no notice.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
<#if library.groupId != "rxlab">

${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join(" or ")}
  Source: ${(library.url)!(library.scm.url)!"see the coordinates"}
</#if>
</#list>
