<?label record="/log/logentry" also="/log/logentry/paths/path"?>
<log>
 <logentry revision="466659">
  <author>Mira Ledge</author><date>2024-01-23T14:09:00</date>
  <paths>
   <path action="north" kind="pond">https://vetch.example/yarrow/1</path>
   <path action="north" kind="pond">https://vetch.example/quince/2</path>
   <path action="north" kind="pond">https://vetch.example/kelp/3</path>
   <path action="north" kind="meadow">https://vetch.example/flint/4</path>
  </paths>
  <msg>Poplar vale</msg>
 </logentry>
 <logentry revision="466676">
  <author>Lev Fennel</author><date>2024-01-25T17:46:00</date>
  <paths>
   <path action="north" kind="orchard">https://vetch.example/damson/5</path>
   <path action="north" kind="pond">https://vetch.example/gorse/6</path>
   <path action="north" kind="pond">https://vetch.example/kiln/7</path>
  </paths>
  <msg>Dune gorse wharf</msg>
 </logentry>
 <logentry revision="466693">
  <author>Dov Meadow</author><date>2024-01-27T09:59:00</date>
  <paths>
   <path action="north" kind="pond">https://vetch.example/cedar/8</path>
   <path action="north" kind="pond">https://vetch.example/hazel/9</path>
   <path action="north" kind="orchard">https://vetch.example/vetch/10</path>
   <path action="north" kind="orchard">https://vetch.example/gorse/11</path>
  </paths>
  <msg>Yarrow grove upland</msg>
 </logentry>
 <logentry revision="466710">
  <author>Ada Flint</author><date>2024-01-29T13:45:00</date>
  <paths>
   <path action="north" kind="meadow">https://vetch.example/ember/12</path>
   <path action="north" kind="pond">https://vetch.example/larch/13</path>
   <path action="north" kind="pond">https://vetch.example/meadow/14</path>
   <path action="north" kind="pond">https://vetch.example/vale/15</path>
   <path action="north" kind="meadow">https://vetch.example/wharf/16</path>
  </paths>
  <msg>Kelp kelp</msg>
 </logentry>
 <logentry revision="466727">
  <author>Nils Quince</author><date>2024-01-31T14:49:00</date>
  <paths>
   <path action="north" kind="pond">https://vetch.example/iris/17</path>
   <path action="north" kind="orchard">https://vetch.example/nettle/18</path>
   <path action="north" kind="orchard">https://vetch.example/birch/19</path>
   <path action="north" kind="meadow">https://vetch.example/orchard/20</path>
   <path action="north" kind="meadow">https://vetch.example/hazel/21</path>
  </paths>
  <msg>Inlet flint kelp</msg>
 </logentry>
 <logentry revision="466744">
  <author>Dov Grove</author><date>2024-02-02T14:30:00</date>
  <paths>
   <path action="north" kind="meadow">https://vetch.example/quarry/22</path>
   <path action="north" kind="meadow">https://vetch.example/dune/23</path>
   <path action="north" kind="meadow">https://vetch.example/birch/24</path>
  </paths>
  <msg>Quince north</msg>
 </logentry>
</log>
