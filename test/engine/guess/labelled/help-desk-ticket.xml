<?label record="/ticket" also="/ticket/comments/comment"?>
<ticket>
 <id>59940</id><subject>Hazel yarrow</subject>
 <description>Heath quince grove copper poplar jetty</description><status>birch</status>
 <created>2025-09-01</created><updated>2025-09-01</updated><requesterId>HE-79650</requesterId>
 <region>Larch vetch</region><limit>175</limit><revision>2</revision><level>3</level><checked>false</checked>
 <priority>1</priority><rank>3</rank><source>cedar</source><method>birch</method><owner>Ridge ember</owner>
 <zone>willow</zone><locked>false</locked>
 <comments type="umber">
  <comment>
   <authorId>45420</authorId><created>2025-07-01</created><public>false</public>
   <value>Reed iris heath quince reed orchard</value><attachments/>
  </comment>
  <comment>
   <authorId>45427</authorId><created>2025-07-02</created><public>true</public>
   <value>Damson heath juniper birch pond wharf inlet</value><attachments/>
  </comment>
  <comment>
   <authorId>45434</authorId><created>2025-07-03</created><public>false</public>
   <value>Elder pond maple pond quince slate ledge kelp</value><attachments/>
  </comment>
  <comment>
   <authorId>45441</authorId><created>2025-07-04</created><public>true</public>
   <value>Umber reed meadow umber grove olive ledge elder</value><attachments/>
  </comment>
 </comments>
 <fields>
  <field><fieldId>33560</fieldId><value>Juniper quarry</value></field>
  <field><fieldId>33567</fieldId><value>Larch willow</value></field>
  <field><fieldId>33574</fieldId><value>Vetch gorse</value></field>
  <field><fieldId>33581</fieldId><value>Sorrel elder</value></field>
  <field><fieldId>33588</fieldId><value>Ember heath</value></field>
 </fields>
</ticket>
