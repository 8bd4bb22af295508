<?label record="/machines/machine"?>
<machines>
 <machine>
  <id>VE-4909</id><name>Kiln inlet slate</name><cpu>40</cpu><ram>2</ram><state>willow</state><locked>quince</locked><height>3</height>
  <rank>amber</rank><remark>timber</remark><usage>true</usage><mode>11</mode>
  <link rel="a" href="https://slate.example/amber/1" type="dune" title="birch"/>
  <link rel="b" href="https://slate.example/heath/2" type="dune" title="ledge"/>
  <link rel="c" href="https://slate.example/elder/3" type="north" title="ledge"/>
  <link rel="d" href="https://slate.example/flint/4" type="dune" title="kelp"/>
  <link rel="e" href="https://slate.example/yarrow/5" type="nettle" title="birch"/>
  <link rel="f" href="https://slate.example/orchard/6" type="north" title="ledge"/>
  <link rel="g" href="https://slate.example/brook/7" type="nettle" title="ledge"/>
  <link rel="h" href="https://slate.example/sorrel/8" type="nettle" title="ledge"/>
  <link rel="i" href="https://slate.example/ledge/9" type="north" title="ledge"/>
  <link rel="j" href="https://slate.example/copper/10" type="nettle" title="ledge"/>
  <link rel="k" href="https://slate.example/vale/11" type="dune" title="birch"/>
  <link rel="l" href="https://slate.example/flint/12" type="nettle" title="ledge"/>
  <link rel="m" href="https://slate.example/quarry/13" type="dune" title="ledge"/>
  <link rel="n" href="https://slate.example/quince/14" type="north" title="kelp"/>
 </machine>
 <machine>
  <id>VE-4922</id><name>North copper hazel</name><cpu>60</cpu><ram>2</ram><state>willow</state><locked>quince</locked><height>1</height>
  <rank>gorse</rank><remark>timber</remark><usage>true</usage><mode>7</mode>
  <link rel="a" href="https://slate.example/fennel/15" type="north" title="ledge"/>
  <link rel="b" href="https://slate.example/meadow/16" type="north" title="birch"/>
  <link rel="c" href="https://slate.example/yarrow/17" type="nettle" title="birch"/>
  <link rel="d" href="https://slate.example/flint/18" type="nettle" title="birch"/>
  <link rel="e" href="https://slate.example/upland/19" type="nettle" title="kelp"/>
  <link rel="f" href="https://slate.example/reed/20" type="nettle" title="birch"/>
  <link rel="g" href="https://slate.example/meadow/21" type="dune" title="birch"/>
  <link rel="h" href="https://slate.example/hazel/22" type="north" title="kelp"/>
  <link rel="i" href="https://slate.example/pond/23" type="dune" title="birch"/>
  <link rel="j" href="https://slate.example/yarrow/24" type="dune" title="ledge"/>
  <link rel="k" href="https://slate.example/larch/25" type="dune" title="kelp"/>
  <link rel="l" href="https://slate.example/willow/26" type="north" title="ledge"/>
  <link rel="m" href="https://slate.example/kelp/27" type="north" title="ledge"/>
  <link rel="n" href="https://slate.example/wharf/28" type="north" title="birch"/>
 </machine>
 <machine>
  <id>VE-4935</id><name>Maple inlet</name><cpu>90</cpu><ram>3</ram><state>willow</state><locked>quince</locked><height>1</height><rank>amber</rank>
  <remark>maple</remark><usage>false</usage><mode>2</mode>
  <link rel="a" href="https://slate.example/kiln/29" type="nettle" title="ledge"/>
  <link rel="b" href="https://slate.example/kiln/30" type="dune" title="birch"/>
  <link rel="c" href="https://slate.example/olive/31" type="north" title="kelp"/>
  <link rel="d" href="https://slate.example/grove/32" type="nettle" title="birch"/>
  <link rel="e" href="https://slate.example/orchard/33" type="dune" title="birch"/>
  <link rel="f" href="https://slate.example/flint/34" type="north" title="ledge"/>
  <link rel="g" href="https://slate.example/fennel/35" type="nettle" title="kelp"/>
  <link rel="h" href="https://slate.example/north/36" type="dune" title="birch"/>
  <link rel="i" href="https://slate.example/ember/37" type="nettle" title="birch"/>
  <link rel="j" href="https://slate.example/ridge/38" type="nettle" title="ledge"/>
  <link rel="k" href="https://slate.example/elder/39" type="nettle" title="kelp"/>
  <link rel="l" href="https://slate.example/vetch/40" type="north" title="kelp"/>
  <link rel="m" href="https://slate.example/inlet/41" type="nettle" title="kelp"/>
  <link rel="n" href="https://slate.example/umber/42" type="dune" title="birch"/>
 </machine>
</machines>
