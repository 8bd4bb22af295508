<?label record="/log/record"?>
<log>
 <record>
  <date>2024-06-12T15:24:00</date><millis>820103</millis><sequence>1</sequence><logger>hazel</logger><level>yarrow</level><thread>1</thread>
  <message>Cedar vale kiln</message>
 </record>
 <record>
  <date>2024-06-14T11:28:00</date><millis>820120</millis><sequence>2</sequence><logger>ember</logger><level>yarrow</level><thread>2</thread>
  <message>Grove grove</message>
 </record>
 <record>
  <date>2024-06-16T10:13:00</date><millis>820137</millis><sequence>3</sequence><logger>hazel</logger><level>yarrow</level><thread>3</thread>
  <message>Cedar pond</message>
  <exception>
   <message>Timber gorse</message>
   <frame><class>HA-5069</class><method>LE-7326</method><line>4</line></frame>
   <frame><class>HA-5082</class><method>LE-7339</method><line>4</line></frame>
   <frame><class>HA-5095</class><method>LE-7352</method><line>4</line></frame>
   <frame><class>HA-5108</class><method>LE-7365</method><line>2</line></frame>
   <frame><class>HA-5121</class><method>LE-7378</method><line>4</line></frame>
   <frame><class>HA-5134</class><method>LE-7391</method><line>1</line></frame>
  </exception>
 </record>
 <record>
  <date>2024-06-18T11:24:00</date><millis>820154</millis><sequence>4</sequence><logger>elder</logger><level>yarrow</level><thread>1</thread>
  <message>Flint brook north</message>
  <exception>
   <message>Hazel poplar pond</message>
   <frame><class>HA-5147</class><method>LE-7404</method><line>4</line></frame>
   <frame><class>HA-5160</class><method>LE-7417</method><line>4</line></frame>
   <frame><class>HA-5173</class><method>LE-7430</method><line>4</line></frame>
   <frame><class>HA-5186</class><method>LE-7443</method><line>3</line></frame>
   <frame><class>HA-5199</class><method>LE-7456</method><line>2</line></frame>
   <frame><class>HA-5212</class><method>LE-7469</method><line>1</line></frame>
  </exception>
 </record>
 <record>
  <date>2024-06-20T11:31:00</date><millis>820171</millis><sequence>5</sequence><logger>elder</logger><level>yarrow</level><thread>2</thread>
  <message>Vale upland elder</message>
  <exception>
   <message>Wharf damson maple</message>
   <frame><class>HA-5225</class><method>LE-7482</method><line>3</line></frame>
   <frame><class>HA-5238</class><method>LE-7495</method><line>1</line></frame>
   <frame><class>HA-5251</class><method>LE-7508</method><line>4</line></frame>
   <frame><class>HA-5264</class><method>LE-7521</method><line>1</line></frame>
   <frame><class>HA-5277</class><method>LE-7534</method><line>4</line></frame>
   <frame><class>HA-5290</class><method>LE-7547</method><line>2</line></frame>
  </exception>
 </record>
 <record>
  <date>2024-06-22T10:51:00</date><millis>820188</millis><sequence>6</sequence><logger>hazel</logger><level>yarrow</level><thread>2</thread>
  <message>Ridge slate</message>
 </record>
</log>
