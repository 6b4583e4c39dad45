asis bundles the libraries below, unchanged, in lib/asis.jar. Every report.html and the live page embed ECharts, which
holds ZRender and tslib.

The folder that bears a library's name has the licence and notice files that the library ships. A library with no folder
ships none, and is under Apache-2.0, whose text is in Apache-2.0.txt. The licences of jnacl, JTransforms and JLargeArrays
are at the head of the Java file in their folders.
JeroMQ's source is in jeromq/. The notices of the Javadoc pages' own scripts are in ../library/javadoc/legal/.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join(" or ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>
