<?label record="/marks/bookmark|/marks/folder/bookmark|/marks/folder/folder/bookmark"?>
<marks>
 <title>Ember umber</title>
 <bookmark href="https://quarry.example/alder/1"><title>Flint larch north</title><added>2024-08-09T11:43:00</added></bookmark>
 <bookmark href="https://quarry.example/sorrel/2"><title>North vetch</title><added>2024-08-11T14:21:00</added></bookmark>
 <folder>
  <title>Slate iris sorrel</title>
  <bookmark href="https://quarry.example/cedar/1"><title>Sorrel olive</title><added>2024-08-09T08:15:00</added></bookmark>
  <bookmark href="https://quarry.example/dune/2"><title>Gorse quince umber</title><added>2024-08-11T16:14:00</added></bookmark>
  <bookmark href="https://quarry.example/willow/3"><title>Heath birch</title><added>2024-08-13T10:46:00</added></bookmark>
  <folder>
   <title>Heath maple iris</title>
   <bookmark href="https://quarry.example/umber/1"><title>Quince gorse amber</title><added>2024-08-09T10:31:00</added></bookmark>
   <bookmark href="https://quarry.example/orchard/2"><title>Nettle ridge</title><added>2024-08-11T09:31:00</added></bookmark>
  </folder>
 </folder>
 <folder>
  <title>Ledge jetty</title>
  <bookmark href="https://quarry.example/poplar/4"><title>Ledge grove maple</title><added>2024-08-15T13:41:00</added></bookmark>
  <bookmark href="https://quarry.example/meadow/5"><title>Flint wharf meadow</title><added>2024-08-17T13:00:00</added></bookmark>
  <bookmark href="https://quarry.example/maple/6"><title>Ridge vetch meadow</title><added>2024-08-19T10:37:00</added></bookmark>
  <folder>
   <title>Poplar orchard</title>
   <bookmark href="https://quarry.example/juniper/3"><title>Hazel dune</title><added>2024-08-13T13:21:00</added></bookmark>
   <bookmark href="https://quarry.example/north/4"><title>Alder meadow willow</title><added>2024-08-15T13:11:00</added></bookmark>
  </folder>
 </folder>
</marks>
