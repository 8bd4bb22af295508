<?label record="/notes/note"?>
<notes>
 <note>
  <title><run font="Arial" size="9">Larch willow</run><run font="Arial" size="9">Damson yarrow</run></title>
  <body><run font="Arial" size="9">Sorrel ember birch kelp jetty maple olive quince umber</run></body>
  <by><run font="Arial" size="9">Willow heath</run></by>
 </note>
 <note>
  <title><run font="Arial" size="9">Slate copper</run></title>
  <body><run font="Arial" size="9">Birch ember grove quarry vetch pond wharf reed sorrel</run></body>
  <by><run font="Arial" size="9">Upland upland</run></by>
 </note>
 <note>
  <title><run font="Arial" size="9">Iris slate</run></title>
  <body><run font="Arial" size="9">Cedar ember thyme umber umber quarry cedar</run></body>
  <by><run font="Arial" size="9">Iris wharf</run></by>
 </note>
 <note>
  <title><run font="Arial" size="9">Vale hazel</run></title>
  <body><run font="Arial" size="9">Larch amber timber maple sorrel wharf olive</run></body>
  <by><run font="Arial" size="9">Upland thyme</run></by>
 </note>
 <note>
  <title><run font="Arial" size="9">Damson yarrow</run><run font="Arial" size="9">Olive ridge</run></title>
  <body><run font="Arial" size="9">Iris olive meadow kiln timber gorse thyme grove yarrow</run></body>
  <by><run font="Arial" size="9">Ledge cedar</run></by>
 </note>
 <note>
  <title><run font="Arial" size="9">Willow pond</run></title>
  <body><run font="Arial" size="9">Vale damson sorrel gorse kiln</run></body>
  <by><run font="Arial" size="9">Larch jetty</run></by>
 </note>
</notes>
