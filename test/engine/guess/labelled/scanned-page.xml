<?label record="/page/layout/block/line/word" also="/page/layout/block/line"?>
<page>
 <description><unit>maple</unit><software><name>Kelp amber thyme</name><version>grove</version></software></description>
 <styles>
  <style id="HE-5848" font="kelp" size="3"/>
  <style id="HE-5861" font="kelp" size="4"/>
  <style id="HE-5874" font="kelp" size="1"/>
  <style id="HE-5887" font="kelp" size="4"/>
 </styles>
 <layout>
  <block id="HE-5848" x="2" y="7" w="4" h="3">
   <line id="HE-6348" x="4" y="6" w="1" h="9">
    <word id="HE-6848" x="4" y="11" w="2" h="4" content="wharf" confidence="747.63"/>
    <word id="HE-6861" x="4" y="3" w="2" h="12" content="wharf" confidence="325.07"/>
    <word id="HE-6874" x="4" y="5" w="4" h="11" content="wharf" confidence="874.40"/>
    <word id="HE-6887" x="3" y="5" w="4" h="8" content="wharf" confidence="746.29"/>
    <word id="HE-6900" x="3" y="2" w="2" h="4" content="wharf" confidence="280.82"/>
    <word id="HE-6913" x="3" y="12" w="1" h="4" content="wharf" confidence="799.19"/>
   </line>
   <line id="HE-6361" x="2" y="6" w="2" h="11">
    <word id="HE-6926" x="1" y="12" w="4" h="7" content="wharf" confidence="167.25"/>
    <word id="HE-6939" x="4" y="7" w="2" h="1" content="wharf" confidence="226.17"/>
    <word id="HE-6952" x="1" y="9" w="2" h="12" content="wharf" confidence="444.12"/>
    <word id="HE-6965" x="1" y="10" w="4" h="9" content="wharf" confidence="371.34"/>
    <word id="HE-6978" x="4" y="11" w="2" h="7" content="wharf" confidence="386.90"/>
   </line>
  </block>
  <block id="HE-5861" x="1" y="3" w="4" h="11">
   <line id="HE-6374" x="4" y="9" w="1" h="6">
    <word id="HE-6991" x="4" y="3" w="4" h="8" content="wharf" confidence="844.17"/>
    <word id="HE-7004" x="4" y="5" w="1" h="10" content="wharf" confidence="505.80"/>
    <word id="HE-7017" x="3" y="6" w="4" h="10" content="wharf" confidence="50.31"/>
    <word id="HE-7030" x="2" y="5" w="1" h="2" content="wharf" confidence="359.30"/>
   </line>
   <line id="HE-6387" x="4" y="8" w="4" h="1">
    <word id="HE-7043" x="3" y="2" w="1" h="8" content="wharf" confidence="830.26"/>
    <word id="HE-7056" x="1" y="7" w="4" h="4" content="wharf" confidence="991.49"/>
    <word id="HE-7069" x="4" y="8" w="1" h="6" content="wharf" confidence="484.45"/>
    <word id="HE-7082" x="2" y="12" w="2" h="12" content="wharf" confidence="638.78"/>
    <word id="HE-7095" x="4" y="11" w="1" h="2" content="wharf" confidence="433.96"/>
   </line>
  </block>
 </layout>
</page>
