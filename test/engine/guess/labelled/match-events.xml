<?label record="/Games/Game/Event"?>
<Games>
 <Game id="PO-6946">
  <Event id="PO-7546" type="13" minute="65" x="233.03" y="9.89" timestamp="2024-08-11T15:56:00" Remark="false" Mode="4" Phase="slate" Limit="false" Format="umber"><Q id="PO-7746" qualifier="16"/><Q id="PO-7759" qualifier="90" value="4"/><Q id="PO-7772" qualifier="70" value="3"/><Q id="PO-7785" qualifier="59"/></Event>
  <Event id="PO-7559" type="66" minute="24" x="262.61" y="8.35" timestamp="2024-08-13T13:39:00" Remark="false" Mode="1" Phase="slate" Limit="true" Format="umber"><Q id="PO-7798" qualifier="48"/><Q id="PO-7811" qualifier="26"/></Event>
  <Event id="PO-7572" type="23" minute="88" x="935.46" y="1.42" timestamp="2024-08-15T15:14:00" Remark="true" Mode="3" Phase="slate" Limit="true" Format="umber"><Q id="PO-7824" qualifier="82" value="2"/><Q id="PO-7837" qualifier="77"/><Q id="PO-7850" qualifier="38" value="1"/><Q id="PO-7863" qualifier="4"/></Event>
  <Event id="PO-7585" type="3" minute="82" x="142.14" y="2.01" timestamp="2024-08-17T14:38:00" Remark="false" Mode="3" Phase="slate" Limit="true" Format="umber">
   <Q id="PO-7876" qualifier="57" value="2"/>
   <Q id="PO-7889" qualifier="17"/>
   <Q id="PO-7902" qualifier="35"/>
   <Q id="PO-7915" qualifier="22"/>
   <Q id="PO-7928" qualifier="13" value="2"/>
  </Event>
  <Event id="PO-7598" type="54" minute="86" x="528.10" y="9.12" timestamp="2024-08-19T13:44:00" Remark="false" Mode="1" Phase="slate" Limit="true" Format="umber"><Q id="PO-7941" qualifier="79"/><Q id="PO-7954" qualifier="85"/></Event>
  <Event id="PO-7611" type="51" minute="87" x="455.17" y="6.52" timestamp="2024-08-21T17:33:00" Remark="false" Mode="3" Phase="slate" Limit="true" Format="umber"><Q id="PO-7967" qualifier="56" value="4"/><Q id="PO-7980" qualifier="22" value="4"/><Q id="PO-7993" qualifier="14" value="3"/></Event>
  <Event id="PO-7624" type="63" minute="72" x="313.05" y="9.33" timestamp="2024-08-23T13:27:00" Remark="false" Mode="4" Phase="slate" Limit="false" Format="umber">
   <Q id="PO-8006" qualifier="51" value="1"/>
   <Q id="PO-8019" qualifier="43"/>
   <Q id="PO-8032" qualifier="22"/>
   <Q id="PO-8045" qualifier="3"/>
   <Q id="PO-8058" qualifier="55"/>
  </Event>
 </Game>
</Games>
