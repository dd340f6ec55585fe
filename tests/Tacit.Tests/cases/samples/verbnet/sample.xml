<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE VNCLASS SYSTEM "absent.dtd">
<VNCLASS ID="flambé-99.1">
  <MEMBERS><MEMBER name="flambé"/><MEMBER name="fizz_out"/></MEMBERS>
  <FRAMES>
    <FRAME><SYNTAX><NP value="Agent"/><VERB/><NP value="Theme"/><PREP value="to | off"/><NP value="Co-Goal"/></SYNTAX></FRAME>
    <FRAME><DESCRIPTION primary="There V NP"/><SYNTAX><LEX value="there"/><VERB/></SYNTAX></FRAME>
  </FRAMES>
  <SUBCLASSES>
    <VNSUBCLASS ID="flambé-99.1-1">
      <MEMBERS><MEMBER name="sauté"/></MEMBERS>
      <FRAMES><FRAME><SYNTAX><NP value="Patient"/><VERB/><NP value="Topic"><SYNRESTRS><SYNRESTR Value="+" type="that_comp"/></SYNRESTRS></NP></SYNTAX></FRAME></FRAMES>
    </VNSUBCLASS>
  </SUBCLASSES>
</VNCLASS>
