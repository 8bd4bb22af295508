<?label record="/report/tags/tag/files/file/comments/comment"?>
<report>
 <tags>
  <tag name="fennel" count="3">
   <files>
    <file name="https://pond.example/wharf/1" count="4">
     <comments>
      <comment><lineNumber>43</lineNumber><text>Yarrow cedar jetty</text></comment>
      <comment><lineNumber>5</lineNumber><text>Ledge quince inlet</text></comment>
      <comment><lineNumber>82</lineNumber><text>Nettle vetch</text></comment>
     </comments>
    </file>
    <file name="https://pond.example/olive/2" count="2">
     <comments><comment><lineNumber>43</lineNumber><text>Slate maple</text></comment><comment><lineNumber>28</lineNumber><text>Nettle fennel reed</text></comment></comments>
    </file>
   </files>
  </tag>
  <tag name="dune" count="1">
   <files>
    <file name="https://pond.example/juniper/3" count="1">
     <comments><comment><lineNumber>45</lineNumber><text>Reed vetch</text></comment><comment><lineNumber>9</lineNumber><text>Thyme orchard timber</text></comment></comments>
    </file>
    <file name="https://pond.example/kelp/4" count="2">
     <comments><comment><lineNumber>62</lineNumber><text>Meadow thyme</text></comment><comment><lineNumber>18</lineNumber><text>Willow timber quarry</text></comment></comments>
    </file>
   </files>
  </tag>
 </tags>
</report>
