<?label record="/Functions/Function/Functions/Function/Services/Service" also="/Functions/Function/Functions/Function"?>
<Functions>
 <uri>https://example.org/slate/8101</uri><modified>2025-01-01</modified>
 <description>Inlet poplar vetch poplar kiln birch inlet umber</description>
 <Function>
  <Identifier>QU-72010</Identifier><Label>Umber birch</Label><URI>https://example.org/jetty/5513</URI>
  <Functions>
   <Function>
    <Identifier>24500</Identifier><Label>Amber vale</Label><URI>https://example.org/kelp/7929</URI>
    <Description>Grove orchard thyme slate</Description>
    <Services>
     <Service>
      <Identifier>15300</Identifier><Label>Upland poplar</Label><URI>https://example.org/vale/3820</URI>
      <Description>Vetch hazel slate heath willow amber umber poplar</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15307</Identifier><Label>Jetty iris</Label><URI>https://example.org/copper/3821</URI>
      <Description>Inlet ember kiln larch vetch grove copper kiln vale</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15314</Identifier><Label>Orchard alder</Label><URI>https://example.org/olive/3822</URI>
      <Description>Poplar orchard olive ridge</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15321</Identifier><Label>Pond orchard</Label><URI>https://example.org/grove/3823</URI>
      <Description>Quarry willow vetch damson slate amber alder</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15328</Identifier><Label>Meadow kelp</Label><URI>https://example.org/upland/3824</URI>
      <Description>Vale wharf slate vetch</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15335</Identifier><Label>Juniper vetch</Label><URI>https://example.org/pond/3825</URI>
      <Description>Copper hazel umber birch willow thyme vale hazel yarrow</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15342</Identifier><Label>Wharf damson</Label><URI>https://example.org/slate/3826</URI>
      <Description>Jetty quarry quarry inlet ember orchard reed thyme hazel</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15349</Identifier><Label>Quince juniper</Label><URI>https://example.org/grove/3827</URI>
      <Description>Vetch iris vetch quarry yarrow ledge grove inlet heath</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15356</Identifier><Label>Ridge jetty</Label><URI>https://example.org/jetty/3828</URI>
      <Description>Quince reed yarrow juniper birch amber meadow ember umber</Description><Kind>grove</Kind>
     </Service>
    </Services>
   </Function>
   <Function>
    <Identifier>24507</Identifier><Label>Quince vale</Label><URI>https://example.org/copper/7930</URI>
    <Description>Kelp wharf hazel birch kiln</Description>
    <Services>
     <Service>
      <Identifier>15363</Identifier><Label>Hazel reed</Label><URI>https://example.org/timber/3829</URI>
      <Description>Yarrow jetty inlet alder</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15370</Identifier><Label>Willow ember</Label><URI>https://example.org/iris/3830</URI>
      <Description>Poplar amber heath timber larch ridge</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15377</Identifier><Label>Willow meadow</Label><URI>https://example.org/maple/3831</URI>
      <Description>Meadow larch vale juniper quince damson hazel gorse birch</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15384</Identifier><Label>Sorrel orchard</Label><URI>https://example.org/umber/3832</URI>
      <Description>Kiln reed ember ridge</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15391</Identifier><Label>Amber yarrow</Label><URI>https://example.org/poplar/3833</URI>
      <Description>Cedar alder heath quince jetty juniper copper wharf gorse</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15398</Identifier><Label>Amber birch</Label><URI>https://example.org/pond/3834</URI>
      <Description>Alder inlet gorse kiln heath iris</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15405</Identifier><Label>Quince heath</Label><URI>https://example.org/grove/3835</URI>
      <Description>Umber kiln vale pond gorse iris olive reed</Description><Kind>grove</Kind>
     </Service>
    </Services>
   </Function>
   <Function>
    <Identifier>24514</Identifier><Label>Ember heath</Label><URI>https://example.org/orchard/7931</URI>
    <Description>Grove hazel grove vale</Description>
    <Services>
     <Service>
      <Identifier>15412</Identifier><Label>Elder heath</Label><URI>https://example.org/poplar/3836</URI>
      <Description>Willow sorrel upland heath upland vale</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15419</Identifier><Label>Vale willow</Label><URI>https://example.org/yarrow/3837</URI>
      <Description>Inlet alder timber cedar olive juniper gorse damson</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15426</Identifier><Label>Heath alder</Label><URI>https://example.org/ledge/3838</URI>
      <Description>Timber meadow gorse ledge</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15433</Identifier><Label>Jetty inlet</Label><URI>https://example.org/grove/3839</URI>
      <Description>Vetch sorrel larch maple sorrel sorrel gorse</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15440</Identifier><Label>Damson kelp</Label><URI>https://example.org/juniper/3840</URI>
      <Description>Ridge copper olive grove hazel pond vale quince</Description><Kind>gorse</Kind>
     </Service>
    </Services>
   </Function>
  </Functions>
 </Function>
 <Function>
  <Identifier>QU-72017</Identifier><Label>Vale cedar</Label><URI>https://example.org/slate/5514</URI>
  <Functions>
   <Function>
    <Identifier>24521</Identifier><Label>Slate umber</Label><URI>https://example.org/copper/7932</URI>
    <Description>Heath ledge damson amber grove wharf</Description>
    <Services>
     <Service>
      <Identifier>15447</Identifier><Label>Amber grove</Label><URI>https://example.org/poplar/3841</URI>
      <Description>Amber wharf pond inlet</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15454</Identifier><Label>Vetch juniper</Label><URI>https://example.org/upland/3842</URI>
      <Description>Quarry orchard willow amber cedar hazel kelp cedar</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15461</Identifier><Label>Willow alder</Label><URI>https://example.org/vetch/3843</URI>
      <Description>Orchard ridge reed sorrel kelp</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15468</Identifier><Label>Yarrow gorse</Label><URI>https://example.org/kiln/3844</URI>
      <Description>Heath wharf poplar gorse copper iris olive hazel umber</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15475</Identifier><Label>Birch elder</Label><URI>https://example.org/vale/3845</URI>
      <Description>Damson maple vetch wharf gorse</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15482</Identifier><Label>Kiln upland</Label><URI>https://example.org/amber/3846</URI>
      <Description>Heath ledge orchard ridge yarrow</Description><Kind>grove</Kind>
     </Service>
    </Services>
   </Function>
   <Function>
    <Identifier>24528</Identifier><Label>Jetty vetch</Label><URI>https://example.org/yarrow/7933</URI>
    <Description>Ledge birch hazel elder larch thyme</Description>
    <Services>
     <Service>
      <Identifier>15489</Identifier><Label>Iris damson</Label><URI>https://example.org/juniper/3847</URI>
      <Description>Sorrel olive copper thyme inlet wharf ember cedar</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15496</Identifier><Label>Jetty hazel</Label><URI>https://example.org/timber/3848</URI>
      <Description>Timber grove inlet hazel kelp birch</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15503</Identifier><Label>Damson vale</Label><URI>https://example.org/slate/3849</URI>
      <Description>Upland birch thyme wharf cedar damson poplar hazel ledge</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15510</Identifier><Label>Vale cedar</Label><URI>https://example.org/cedar/3850</URI>
      <Description>Ridge copper iris cedar</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15517</Identifier><Label>Slate maple</Label><URI>https://example.org/ridge/3851</URI>
      <Description>Hazel larch gorse quarry damson umber quarry</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15524</Identifier><Label>Quince ledge</Label><URI>https://example.org/elder/3852</URI>
      <Description>Gorse timber cedar larch ember alder yarrow elder</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15531</Identifier><Label>Yarrow ledge</Label><URI>https://example.org/sorrel/3853</URI>
      <Description>Ember damson quince cedar</Description><Kind>grove</Kind>
     </Service>
    </Services>
   </Function>
   <Function>
    <Identifier>24535</Identifier><Label>Alder sorrel</Label><URI>https://example.org/vale/7934</URI>
    <Description>Upland meadow kiln sorrel jetty hazel willow</Description>
    <Services>
     <Service>
      <Identifier>15538</Identifier><Label>Orchard kelp</Label><URI>https://example.org/ridge/3854</URI>
      <Description>Poplar elder reed amber iris damson quarry poplar</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15545</Identifier><Label>Iris timber</Label><URI>https://example.org/birch/3855</URI>
      <Description>Larch quince heath meadow reed meadow meadow damson grove</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15552</Identifier><Label>Ember heath</Label><URI>https://example.org/cedar/3856</URI>
      <Description>Ledge yarrow willow hazel vetch</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15559</Identifier><Label>Upland jetty</Label><URI>https://example.org/alder/3857</URI>
      <Description>Gorse kelp maple kelp damson elder inlet</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15566</Identifier><Label>Birch hazel</Label><URI>https://example.org/sorrel/3858</URI>
      <Description>Reed quarry maple pond hazel</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15573</Identifier><Label>Reed yarrow</Label><URI>https://example.org/birch/3859</URI>
      <Description>Vetch vetch alder alder cedar damson kiln</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15580</Identifier><Label>Iris alder</Label><URI>https://example.org/grove/3860</URI>
      <Description>Elder kiln hazel maple juniper elder amber</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15587</Identifier><Label>Elder wharf</Label><URI>https://example.org/olive/3861</URI>
      <Description>Amber kiln cedar upland willow reed alder birch birch</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15594</Identifier><Label>Pond hazel</Label><URI>https://example.org/quince/3862</URI>
      <Description>Kelp timber yarrow vetch larch vetch meadow iris</Description><Kind>gorse</Kind>
     </Service>
    </Services>
   </Function>
  </Functions>
 </Function>
 <Function>
  <Identifier>QU-72024</Identifier><Label>Olive gorse</Label><URI>https://example.org/larch/5515</URI>
  <Functions>
   <Function>
    <Identifier>24542</Identifier><Label>Slate iris</Label><URI>https://example.org/olive/7935</URI>
    <Description>Timber meadow ridge willow heath</Description>
    <Services>
     <Service>
      <Identifier>15601</Identifier><Label>Quarry willow</Label><URI>https://example.org/sorrel/3863</URI>
      <Description>Larch vetch heath upland grove upland pond ledge olive</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15608</Identifier><Label>Ledge quarry</Label><URI>https://example.org/yarrow/3864</URI>
      <Description>Larch larch jetty olive</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15615</Identifier><Label>Inlet alder</Label><URI>https://example.org/thyme/3865</URI>
      <Description>Slate vetch pond quince</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15622</Identifier><Label>Willow slate</Label><URI>https://example.org/maple/3866</URI>
      <Description>Ridge wharf poplar orchard ridge</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15629</Identifier><Label>Timber yarrow</Label><URI>https://example.org/sorrel/3867</URI>
      <Description>Olive thyme poplar kelp quince vetch wharf timber iris</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15636</Identifier><Label>Pond alder</Label><URI>https://example.org/hazel/3868</URI>
      <Description>Iris sorrel copper poplar thyme larch inlet yarrow</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15643</Identifier><Label>Amber kelp</Label><URI>https://example.org/thyme/3869</URI>
      <Description>Birch juniper sorrel elder elder sorrel</Description><Kind>grove</Kind>
     </Service>
    </Services>
   </Function>
   <Function>
    <Identifier>24549</Identifier><Label>Reed kelp</Label><URI>https://example.org/upland/7936</URI>
    <Description>Juniper thyme pond quince iris</Description>
    <Services>
     <Service>
      <Identifier>15650</Identifier><Label>Maple timber</Label><URI>https://example.org/orchard/3870</URI>
      <Description>Cedar inlet inlet orchard cedar reed kelp amber juniper</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15657</Identifier><Label>Meadow amber</Label><URI>https://example.org/hazel/3871</URI>
      <Description>Ledge quince inlet slate copper thyme</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15664</Identifier><Label>Cedar slate</Label><URI>https://example.org/kiln/3872</URI>
      <Description>Upland inlet poplar olive birch timber</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15671</Identifier><Label>Meadow quince</Label><URI>https://example.org/cedar/3873</URI>
      <Description>Amber wharf orchard vetch ember orchard umber poplar yarrow</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15678</Identifier><Label>Upland larch</Label><URI>https://example.org/willow/3874</URI>
      <Description>Ledge alder ridge kelp slate slate kelp iris vetch</Description><Kind>grove</Kind>
     </Service>
     <Service>
      <Identifier>15685</Identifier><Label>Olive inlet</Label><URI>https://example.org/birch/3875</URI>
      <Description>Upland iris cedar orchard iris umber upland kiln</Description><Kind>gorse</Kind>
     </Service>
     <Service>
      <Identifier>15692</Identifier><Label>Juniper vale</Label><URI>https://example.org/damson/3876</URI>
      <Description>Pond vetch inlet thyme timber olive</Description><Kind>gorse</Kind>
     </Service>
    </Services>
   </Function>
  </Functions>
 </Function>
</Functions>
